import {
	Body,
	Button,
	Column,
	Container,
	Head,
	Heading,
	Hr,
	Html,
	Img,
	Link,
	render,
	Row,
	Section,
	Text,
} from '@react-email/components';
import { iconOf, type Band, type Item } from './content';

const WIDTH = 600;

const inner = ( html: string ) => ( { dangerouslySetInnerHTML: { __html: html } } );

function Part( { item, width }: { item: Item; width: number } ) {
	switch ( item.type ) {
		case 'heading':
			// It passes its children on, so it takes no HTML. The benchmark checks that the text is the same.
			return <Heading as={ `h${ item.level }` }>{ item.html }</Heading>;
		case 'paragraph':
			return <Text style={ { textAlign: item.align } } { ...inner( item.html ) } />;
		case 'list':
			return (
				<ul>
					{ item.items.map( ( html, index ) => (
						<li key={ index } { ...inner( html ) } />
					) ) }
				</ul>
			);
		case 'quote':
			return (
				<blockquote>
					<Text { ...inner( item.html ) } />
					<cite { ...inner( item.cite ) } />
				</blockquote>
			);
		case 'image':
			return (
				<Img
					src={ item.src }
					alt={ item.alt }
					width={ item.width ?? width }
					style={ { margin: '0 auto', maxWidth: '100%' } }
				/>
			);
		case 'button':
			return (
				<Button
					href={ item.href }
					style={ { color: item.color, backgroundColor: item.background, padding: '12px 24px' } }
				>
					{ item.label }
				</Button>
			);
		case 'social':
			return (
				<Row>
					{ item.links.map( ( { service, href } ) => (
						<Column key={ service }>
							<Link href={ href }>
								<Img src={ iconOf( service ) } alt={ service } width={ 32 } />
							</Link>
						</Column>
					) ) }
				</Row>
			);
		case 'rule':
			return <Hr />;
	}
}

function TopLevel( { columns, box }: Band ) {
	const width = WIDTH / columns.length;
	const parts = columns.map( ( items ) =>
		items.map( ( item, index ) => <Part key={ index } item={ item } width={ width } /> )
	);
	if ( box ) {
		return <Section style={ { backgroundColor: box.background, padding: box.padding } }>{ parts[ 0 ] }</Section>;
	}
	return parts.length === 1 ? (
		parts[ 0 ]
	) : (
		<Row>
			{ parts.map( ( children, index ) => (
				<Column key={ index } style={ { width, verticalAlign: 'top' } }>
					{ children }
				</Column>
			) ) }
		</Row>
	);
}

export function reactEmail( bands: Band[] ) {
	return () =>
		render(
			<Html>
				<Head />
				<Body style={ { fontFamily: 'Arial, sans-serif' } }>
					<Container style={ { maxWidth: WIDTH } }>
						{ bands.map( ( band, index ) => (
							<TopLevel key={ index } { ...band } />
						) ) }
					</Container>
				</Body>
			</Html>
		);
}

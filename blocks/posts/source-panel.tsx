import apiFetch from '@wordpress/api-fetch';
import { CheckboxControl, ComboboxControl, PanelBody, RadioControl, RangeControl } from '@wordpress/components';
import { decodeEntities } from '@wordpress/html-entities';
import { __, sprintf } from '@wordpress/i18n';
import { config } from '../../src/client/config';
import type { Post } from '../../src/compiler/types';
import { OrderedList } from '../../src/editor/blocks/ordered-list';
import { FIELD, TOGGLE } from '../../src/editor/controls';
import { usePostSearch } from '../../src/editor/use-post-search';
import { useRequest } from '../../src/editor/use-request';
import type { PostsProps } from './attributes';

// To apiFetch, -1 means every page.
const loadCategories = () =>
	apiFetch< { id: number; name: string }[] >( { path: '/wp/v2/categories?per_page=-1&_fields=id,name' } );

export function SourcePanel( props: PostsProps & { posts: Post[] } ) {
	const { attributes, setAttributes } = props;
	return (
		<PanelBody title={ __( 'Posts', 'broadsheet' ) }>
			<div className="broadsheet-fields">
				<RadioControl
					label={ __( 'Show', 'broadsheet' ) }
					selected={ attributes.source }
					options={ [
						{ value: 'latest', label: __( 'The latest posts', 'broadsheet' ) },
						{ value: 'picked', label: __( 'Posts that I pick', 'broadsheet' ) },
					] }
					onChange={ ( source ) => setAttributes( { source: source === 'picked' ? 'picked' : 'latest' } ) }
				/>
				{ attributes.source === 'picked' ? <Picked { ...props } /> : <Latest { ...props } /> }
			</div>
		</PanelBody>
	);
}

function Latest( { attributes, setAttributes }: PostsProps ) {
	const { data: categories = [] } = useRequest( loadCategories );
	return (
		<>
			<RangeControl
				{ ...FIELD }
				label={ __( 'Number of posts', 'broadsheet' ) }
				min={ 1 }
				max={ config.maxPosts }
				value={ attributes.count }
				onChange={ ( count ) => setAttributes( { count } ) }
			/>
			<Choices
				legend={ __( 'Post types', 'broadsheet' ) }
				choices={ Object.entries( config.postTypes ) }
				chosen={ attributes.postTypes }
				onChange={ ( postTypes ) => setAttributes( { postTypes } ) }
			/>
			<Choices
				legend={ __( 'Only these categories', 'broadsheet' ) }
				choices={ categories.map( ( { id, name } ): [ number, string ] => [ id, decodeEntities( name ) ] ) }
				chosen={ attributes.categories }
				onChange={ ( ids ) => setAttributes( { categories: ids } ) }
			/>
		</>
	);
}

function Choices< T extends string | number >( props: {
	legend: string;
	choices: [ T, string ][];
	chosen: T[];
	onChange: ( chosen: T[] ) => void;
} ) {
	const { legend, choices, chosen, onChange } = props;
	return (
		<fieldset className="broadsheet-choices">
			<legend>{ legend }</legend>
			{ choices.map( ( [ value, label ] ) => (
				<CheckboxControl
					{ ...TOGGLE }
					key={ value }
					label={ label }
					checked={ chosen.includes( value ) }
					onChange={ ( isOn ) =>
						onChange( isOn ? [ ...chosen, value ] : chosen.filter( ( other ) => other !== value ) )
					}
				/>
			) ) }
		</fieldset>
	);
}

function Picked( { attributes: { postIds }, setAttributes, posts }: PostsProps & { posts: Post[] } ) {
	const [ found, setSearch ] = usePostSearch();

	const titleOf = ( id: number ) =>
		posts.find( ( post ) => post.id === id )?.title ??
		found.find( ( post ) => post.id === id )?.title ??
		sprintf(
			/* translators: %d: a post's ID. */
			__( 'Post %d (not public)', 'broadsheet' ),
			id
		);

	return (
		<>
			<OrderedList items={ postIds } nameOf={ titleOf } onChange={ ( ids ) => setAttributes( { postIds: ids } ) }>
				{ titleOf }
			</OrderedList>
			{ postIds.length < config.maxPosts && (
				<ComboboxControl
					{ ...FIELD }
					label={ __( 'Add a post', 'broadsheet' ) }
					value={ null }
					allowReset={ false }
					options={ found
						.filter( ( { id } ) => ! postIds.includes( id ) )
						.map( ( { id, title } ) => ( { value: String( id ), label: title } ) ) }
					onFilterValueChange={ setSearch }
					onChange={ ( id ) => id && setAttributes( { postIds: [ ...postIds, Number( id ) ] } ) }
				/>
			) }
		</>
	);
}

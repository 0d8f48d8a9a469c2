import { renderToMjml } from '@templatical/renderer';
import {
	createButtonBlock,
	createDefaultTemplateContent,
	createDividerBlock,
	createImageBlock,
	createParagraphBlock,
	createSectionBlock,
	createSocialIconsBlock,
	createTitleBlock,
	type Block,
} from '@templatical/types';
import { ICONS_URL, textHtml, type Band, type Item } from './content';
import { runMjml } from './mjml';

function toBlock( item: Item ): Block {
	switch ( item.type ) {
		case 'heading':
			return createTitleBlock( { level: item.level, content: item.html } );
		case 'image':
			return createImageBlock( { src: item.src, alt: item.alt, width: item.width ?? 'full' } );
		case 'button': {
			const { label: text, href: url, color: textColor, background: backgroundColor } = item;
			return createButtonBlock( { text, url, textColor, backgroundColor } );
		}
		case 'social':
			return createSocialIconsBlock( {
				icons: item.links.map( ( { service, href } ) => ( { id: service, platform: service, url: href } ) ),
			} );
		case 'rule':
			return createDividerBlock();
		default:
			return createParagraphBlock( { content: textHtml( item ) } );
	}
}

/** As its editor would store them: a section only where there are columns or a background. */
function toBlocks( { columns, box }: Band ): Block[] {
	const children = columns.map( ( items ) => items.map( toBlock ) );
	if ( children.length === 1 && ! box ) {
		return children[ 0 ];
	}
	const side = box?.padding ?? 0;
	const styles = { backgroundColor: box?.background, padding: { top: side, right: side, bottom: side, left: side } };
	return [ createSectionBlock( { columns: String( children.length ), children, styles } ) ];
}

export function templatical( bands: Band[] ) {
	const content = { ...createDefaultTemplateContent(), blocks: bands.flatMap( toBlocks ) };
	return async () => runMjml( await renderToMjml( content, { socialIconsBaseUrl: ICONS_URL } ) );
}
